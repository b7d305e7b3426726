@echo off
rem Runs the Maven that plug-ins are built with. It needs a JDK, and any Maven to fetch that one.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "%~dp0Maven.java" "%USERPROFILE%\.millwright\maven" %*
exit /b %errorlevel%
