@echo off
rem Runs Millwright. With no command, the workbench starts.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC %MILLWRIGHT_JAVA_OPTIONS% -jar "%~dp0millwright.jar" %*
exit /b %errorlevel%
