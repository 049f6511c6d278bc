"""The portable zip for Windows, assembled and tried on Linux. docs/windows.md describes it."""
