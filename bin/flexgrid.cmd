@echo off
rem Builds the planner if its jar is missing or stale, then runs it. Works from any folder.
setlocal
for %%I in ("%~dp0..") do set "FLEXGRID_ROOT=%%~fI"
set "FLEXGRID_JAR=%FLEXGRID_ROOT%\planner-ui\target\flexgrid-planner.jar"
set "FLEXGRID_JAVA=java"
if defined JAVA_HOME set "FLEXGRID_JAVA=%JAVA_HOME%\bin\java"

if not exist "%FLEXGRID_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:FLEXGRID_ROOT; $built = (Get-Item -LiteralPath $env:FLEXGRID_JAR).LastWriteTime; $files = @(Get-Item pom.xml, planner-core\pom.xml, planner-ui\pom.xml) + @(Get-ChildItem -Recurse planner-core\src\main, planner-ui\src\main, scenarios, topologies); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building Flexgrid Planner... 1>&2
pushd "%FLEXGRID_ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package 1>&2
if errorlevel 1 (
  popd
  echo The build failed. It needs Maven 3.8 and JDK 17, or newer. 1>&2
  exit /b 3
)
rem This build left out the type checker. Without these records, the next mvn verify compiles afresh with it.
rmdir /s /q planner-core\target\maven-status planner-ui\target\maven-status
popd

:run
"%FLEXGRID_JAVA%" "@%FLEXGRID_ROOT%\bin\java.options" -jar "%FLEXGRID_JAR%" %*
exit /b %errorlevel%
