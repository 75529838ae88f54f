@echo off
rem Starts Dio with the Java in JAVA_HOME or on the PATH. DIO_JAVA_OPTIONS adds options for it.
setlocal
set "DIO_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "DIO_JAVA=%JAVA_HOME%\bin\java.exe"
if not "%DIO_JAVA%"=="java" goto run
where /q java && goto run
echo dio: Java 17 or newer is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 4

:run
"%DIO_JAVA%" %DIO_JAVA_OPTIONS% -cp "%~dp0..\lib\dio.jar" org.tspagg.cli.Main %*
exit /b %ERRORLEVEL%
