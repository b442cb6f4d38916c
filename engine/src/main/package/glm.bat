@echo off
rem Runs glm on Windows. GLM_OPTS holds further options for the JVM.
setlocal
set "jar=%~dp0..\glm.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

rem This loads the main class without running it, which only a recent enough Java can do.
"%java%" --dry-run -jar "%jar%" >nul 2>&1
if errorlevel 1 (
  echo glm: Java is missing or too old; glm needs Java 17 or later, on PATH or named by JAVA_HOME>&2
  exit /b 1
)

rem Java refuses a second collector.
set "collector=-XX:+UseSerialGC"
set 2>nul | findstr /r /i /c:"^GLM_OPTS=.*+Use.*GC" /c:"^[A-Z_]*JAVA_[A-Z_]*OPTIONS=.*+Use.*GC" >nul && set "collector="

"%java%" "@%~dp0..\launcher\jvm.options" %collector% "-Dglm.launcher=%~f0" %GLM_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
