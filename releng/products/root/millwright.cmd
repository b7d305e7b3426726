@echo off
rem Runs Millwright. With no command, the workbench starts.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The first start fills this folder, and later ones are quick.
set "PLACE=%~dp0"
set "PLACE=%PLACE::=%"
set "QUICK=%USERPROFILE%\.millwright\starts\%PLACE:\=_%"
set START=-XX:+UseSerialGC "-Dmillwright.quickStart=%QUICK%" -jar "%~dp0millwright.jar"
if exist "%QUICK%\java.args" set START="@%QUICK%\java.args"
"%JAVA%" %MILLWRIGHT_JAVA_OPTIONS% %START% %*
exit /b %errorlevel%
