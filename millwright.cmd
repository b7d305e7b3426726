@echo off
rem Runs Millwright, building it first if it is missing or out of date.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "%~dp0releng\org.millwright.bootstrap\src\main\java\org\millwright\bootstrap\Install.java" "%~dp0." 1>&2
if errorlevel 1 (
  echo Building Millwright needs Maven and a JDK, version 17 or later. 1>&2
  exit /b 1
)
"%JAVA%" %MILLWRIGHT_JAVA_OPTIONS% "@%~dp0.build\java.args" %*
exit /b %errorlevel%
