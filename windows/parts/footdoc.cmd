@setlocal DisableDelayedExpansion
@"%~dp0bin\footdoc.exe" %*
