@echo off
rem Runs pacvar from a checkout on Windows, first building the jar if it is missing. It has not been tested.
setlocal
set "PACVAR_JAR=%~dp0server\target\pacvar.jar"
if not exist "%PACVAR_JAR%" call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true package 1>&2 || exit /b 1
"%~dp0server\src\main\resources\launch\pacvar.cmd" %*
