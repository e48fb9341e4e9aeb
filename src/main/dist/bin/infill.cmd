@echo off
rem Runs Infill on Windows. Java comes from JAVA_HOME or the path, and its options from JAVA_OPTS.
setlocal
set "INFILL_JAVA=java"
if defined JAVA_HOME set "INFILL_JAVA=%JAVA_HOME%\bin\java.exe"
"%INFILL_JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing
"%INFILL_JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 %JAVA_OPTS% -cp "%~dp0..\infill.jar;%~dp0..\javafx\win\*" org.infill.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo infill: Java 17 or later is needed and was not found 1>&2
exit /b 1
