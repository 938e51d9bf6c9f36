@echo off
rem Runs Outpost with the Java of JAVA_HOME, or else of PATH. JAVA_OPTS holds more options for Java.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Throughput matters here, and pauses do not. Java refuses to start if it is given two collectors.
set "COLLECTOR=-XX:+UseParallelGC"
set JAVA_ 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="

"%JAVA%" %COLLECTOR% -XX:InlineSmallCode=500 -XX:FreqInlineSize=60 %JAVA_OPTS% -jar "%~dp0..\lib\outpost.jar" %*
exit /b %ERRORLEVEL%
