@echo off
rem Starts Resight. JAVA_HOME chooses the Java runtime, and RESIGHT_JAVA_OPTIONS adds options to it, such as -Xmx8g.
setlocal
set "RESIGHT_JAVA=java"
if defined JAVA_HOME set "RESIGHT_JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "RESIGHT_JAVA=%~dp0runtime\bin\java"
"%RESIGHT_JAVA%" "@%~dp0lib\java.options" %RESIGHT_JAVA_OPTIONS% -jar "%~dp0lib\org.resight.launcher.jar" %*
exit /b %ERRORLEVEL%
