@echo off
rem Runs the planner from its unpacked zip. Works from any folder.
rem There are no blocks in brackets here, since a folder's name may hold a bracket.
setlocal
if not exist "%~dp0lib\flexgrid-planner.jar" goto packed
set "FLEXGRID_JAVA=%~dp0runtime\bin\java"
if exist "%FLEXGRID_JAVA%.exe" goto run
set "FLEXGRID_JAVA=java"
if defined JAVA_HOME set "FLEXGRID_JAVA=%JAVA_HOME:"=%\bin\java"

rem Java knows this option from version 17 on.
"%FLEXGRID_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if "%errorlevel%"=="0" goto run
"%FLEXGRID_JAVA%" -version >nul 2>&1
if not "%errorlevel%"=="0" goto missing
echo "%FLEXGRID_JAVA%" is too old for Flexgrid Planner: 1>&2
"%FLEXGRID_JAVA%" -version
goto remedy

:missing
echo "%FLEXGRID_JAVA%" was not found, or does not start. 1>&2
:remedy
echo Use the zip whose name ends in "with-java", or install Java 17 or newer and set JAVA_HOME to its folder. 1>&2
goto stop

:packed
echo The planner's files are missing. Unpack the whole zip, with Extract All, and start it from the new folder. 1>&2
:stop
rem After a double click, or the drop of a scenario, the console would close before this can be read.
if "%~1"=="" pause
if /i "%~x1"==".json" pause
exit /b 2

:run
if "%~1"=="" goto window
"%FLEXGRID_JAVA%" "@%~dp0lib\java.options" --enable-native-access=ALL-UNNAMED -cp "%~dp0lib\*" flexgrid.cli.Main %*
exit /b %errorlevel%

:window
start "" "%FLEXGRID_JAVA%w" "@%~dp0lib\java.options" -Dflexgrid.console=false --enable-native-access=ALL-UNNAMED -cp "%~dp0lib\*" flexgrid.cli.Main
