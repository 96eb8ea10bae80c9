<!-- The servers that tests start log to target/test.log, so that Maven prints only results. -->
<configuration>
  <appender name="file" class="ch.qos.logback.core.FileAppender">
    <file>target/test.log</file>
    <encoder>
      <pattern>%d %level %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.pacvar" level="INFO"/>
  <root level="OFF">
    <appender-ref ref="file"/>
  </root>
</configuration>
