@echo off
rem Runs pacvar.jar with the settings in jvm.options, and then those in JAVA_OPTS, which win.
rem This launcher has not been tested.
setlocal
if not defined PACVAR_JAR set "PACVAR_JAR=%~dp0pacvar.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java"

rem Java refuses two collectors, so ours stands back for one of the user's.
set "COLLECTOR="
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR=-XX:-UseSerialGC"

"%JAVA%" "@%~dp0jvm.options" %COLLECTOR% %JAVA_OPTS% -jar "%PACVAR_JAR%" %*
exit /b %ERRORLEVEL%
