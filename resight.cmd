@echo off
rem Builds the product if it is missing, and starts it. After changing the sources, run: mvn -DskipTests package
if not exist "%~dp0product\target\resight\resight.cmd" (
  call mvn --batch-mode --quiet -Dmaven.test.skip=true -f "%~dp0pom.xml" -pl product -am package 1>&2 || exit /b 3
)
call "%~dp0product\target\resight\resight.cmd" %*
