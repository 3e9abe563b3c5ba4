@echo off
rem Runs HyperJ from this folder. JAVA_OPTS goes to the JVM, and JAVA_HOME picks the Java.
setlocal
set "HYPERJ_JAVA=java"
if defined JAVA_HOME set "HYPERJ_JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%HYPERJ_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo Error: HyperJ needs Java 17 or later. Install it, or set JAVA_HOME to it. 1>&2
  exit /b 1
)

rem HyperJ runs OpenBLAS on threads of its own.
if not defined OPENBLAS_NUM_THREADS set "OPENBLAS_NUM_THREADS=1"

"%HYPERJ_JAVA%" -XX:MaxRAMPercentage=70 --enable-native-access=ALL-UNNAMED --add-opens=java.base/java.lang=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0lib\*" hyperj.cli.Main %*
exit /b %errorlevel%
