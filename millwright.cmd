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
rem A first word that is no command, but a file, is a study to open.
set "OPEN="
if exist "%~1" set "OPEN=open"
for %%C in (open solve check sweep convert new solvers) do if "%~1"=="%%C" set "OPEN="
set "ARGUMENTS=java.args"
if "%~1"=="" set "ARGUMENTS=workbench.args"
if "%~1"=="open" set "ARGUMENTS=workbench.args"
if defined OPEN set "ARGUMENTS=workbench.args"
"%JAVA%" %MILLWRIGHT_JAVA_OPTIONS% "@%~dp0.build\%ARGUMENTS%" %OPEN% %*
exit /b %errorlevel%
