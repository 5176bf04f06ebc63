@echo off
rem Runs nmf. JAVA_HOME chooses the JVM, JAVA_OPTS adds flags, and NMF_CLASSPATH adds jars.
setlocal
set "NMF_HOME=%~dp0.."
set "NMF_JAVA=java"
if defined JAVA_HOME set "NMF_JAVA=%JAVA_HOME%\bin\java.exe"
set "NMF_JARS=%NMF_HOME%\lib\*;%NMF_HOME%\backends\*"
if defined NMF_CLASSPATH set "NMF_JARS=%NMF_JARS%;%NMF_CLASSPATH%"
rem The JVM refuses two collectors, so ours gives way to one that the user names.
set "NMF_GC="
set JAVA_OPTS 2>nul | findstr /r "XX:+Use[A-Za-z0-9]*GC" >nul && set "NMF_GC=-XX:-UseParallelGC"
set JAVA_TOOL_OPTIONS 2>nul | findstr /r "XX:+Use[A-Za-z0-9]*GC" | findstr /v "+UseParallelGC" >nul && set "NMF_GC=-XX:-UseParallelGC"
"%NMF_JAVA%" "@%NMF_HOME%\bin\jvm.options" %NMF_GC% %JAVA_OPTS% -cp "%NMF_JARS%" org.sepnmf.cli.Main %*
exit /b %ERRORLEVEL%
