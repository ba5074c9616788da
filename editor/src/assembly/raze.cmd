@echo off
rem Starts raze from the unpacked package. See docs/install.md.
setlocal
set "RAZE_JAVA=java"
if defined JAVA_HOME set "RAZE_JAVA=%JAVA_HOME%\bin\java"

rem An older Java refuses this option.
"%RAZE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo raze: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
  exit /b 2
)

"%RAZE_JAVA%" -XX:-UsePerfData -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8 ^
  -Djava.awt.headless=true "-Dlibrary.jline.path=%~dp0..\lib\native\org\jline\nativ" %RAZE_JAVA_OPTS% -jar "%~dp0..\lib\raze.jar" %*
exit /b %errorlevel%
