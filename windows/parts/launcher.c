/* Starts the zip's Python on footdoc, and passes its own arguments on exactly as they came.

   WINDOWLESS=0 is the command. WINDOWLESS=1 opens the editor: Python gets a console that is never shown, and if it
   fails, the end of what it printed appears in a message box. It uses no C library, so it needs only Windows. */

#include <windows.h>

#define LONGEST 32768
#define KEPT 1500
#define MACHINE_LACKS 3
#define INTERRUPTED 130

static WCHAR python[LONGEST + 32], command[2 * LONGEST + 128], message[KEPT + 256];
static char printed[KEPT];
static DWORD printed_length;
static STARTUPINFOW startup;
static PROCESS_INFORMATION child;
static JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits;
static SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};

static void fail(const WCHAR *text, DWORD status) {
    if (WINDOWLESS) {
        SetProcessDPIAware();
        MessageBoxW(NULL, text, L"footdoc", MB_ICONERROR | MB_SETFOREGROUND);
    } else {
        DWORD length = WideCharToMultiByte(CP_UTF8, 0, text, lstrlenW(text), printed, KEPT, NULL, NULL);
        WriteFile(GetStdHandle(STD_ERROR_HANDLE), printed, length, &length, NULL);
    }
    ExitProcess(status);
}

static void find_python(void) {
    DWORD end = GetModuleFileNameW(NULL, python, LONGEST);
    for (int levels = WINDOWLESS ? 1 : 2; levels && end;) /* the command is one folder down */
        if (python[--end] == L'\\') levels--;
    lstrcpyW(python + end, L"\\python\\python.exe");
    if (GetFileAttributesW(python) == INVALID_FILE_ATTRIBUTES)
        fail(L"footdoc's other files are not beside this program.\n\n"
             L"Right-click the zip, choose Extract All, and start footdoc from the folder that it makes.\n",
             MACHINE_LACKS);
}

/* The command line after this program's own name. */
static const WCHAR *arguments(void) {
    const WCHAR *at = GetCommandLineW();
    for (BOOL quoted = FALSE; *at && (quoted || *at > L' '); at++) quoted ^= *at == L'"';
    return at;
}

static HANDLE passed_on(DWORD which) {
    HANDLE own = GetStdHandle(which), self = GetCurrentProcess(), copy;
    if (own && own != INVALID_HANDLE_VALUE && DuplicateHandle(self, own, self, &copy, 0, TRUE, DUPLICATE_SAME_ACCESS))
        return copy;
    return CreateFileW(L"NUL", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited,
                       OPEN_EXISTING, 0, NULL);
}

/* It never waits on the pipe, which a program that Python started may hold open. */
static void keep_the_end(HANDLE errors) {
    DWORD count;
    while (PeekNamedPipe(errors, NULL, 0, NULL, &count, NULL) && count) {
        if (printed_length == KEPT) {
            for (int i = 0; i < KEPT / 2; i++) ((volatile char *)printed)[i] = printed[KEPT / 2 + i];
            printed_length = KEPT / 2;
        }
        if (!ReadFile(errors, printed + printed_length, KEPT - printed_length, &count, NULL)) return;
        printed_length += count;
    }
}

/* Ctrl-C reaches Python too, which decides how to end. */
static BOOL WINAPI wait_for_python(DWORD event) { return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT; }

void start(void) {
    HANDLE errors = NULL, job = CreateJobObjectW(NULL, NULL);
    DWORD status = MACHINE_LACKS;

    find_python();
    lstrcatW(lstrcatW(lstrcpyW(command, L"\""), python), L"\" -I -m footdoc");
    lstrcatW(lstrcatW(command, WINDOWLESS ? L" serve --until-closed" : L""), arguments());
    SetEnvironmentVariableW(L"PYTHONNOUSERSITE", L"1"); /* for the workers */

    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = passed_on(STD_INPUT_HANDLE);
    startup.hStdOutput = passed_on(STD_OUTPUT_HANDLE);
    if (!WINDOWLESS || !CreatePipe(&errors, &startup.hStdError, &inherited, 1 << 16))
        startup.hStdError = passed_on(STD_ERROR_HANDLE);
    SetConsoleCtrlHandler(wait_for_python, TRUE);
    if (!CreateProcessW(python, command, NULL, NULL, TRUE, WINDOWLESS ? CREATE_NO_WINDOW : 0, NULL, NULL, &startup,
                        &child)) {
        wsprintfW(message, L"Windows did not let footdoc's Python start (error %lu).\n\n"
                           L"Unzip footdoc again, or ask whoever manages this computer to allow it.\n", GetLastError());
        fail(message, MACHINE_LACKS);
    }

    /* Ending this program ends Python, but not the browser that Python opened. */
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    if (SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits))
        AssignProcessToJobObject(job, child.hProcess);

    if (WINDOWLESS) { /* Windows shows a busy pointer until a program asks for a message */
        MSG ignored;
        PostMessageW(NULL, WM_NULL, 0, 0);
        GetMessageW(&ignored, NULL, 0, 0);
    }
    while (WaitForSingleObject(child.hProcess, errors ? 200 : INFINITE) == WAIT_TIMEOUT) keep_the_end(errors);
    GetExitCodeProcess(child.hProcess, &status);
    if (WINDOWLESS && status && status != INTERRUPTED) {
        int length = wsprintfW(message, L"footdoc stopped, with exit status %lu.\n\n", status);
        keep_the_end(errors);
        message[length + MultiByteToWideChar(CP_UTF8, 0, printed, printed_length, message + length, KEPT)] = 0;
        fail(message, status);
    }
    ExitProcess(status);
}
