#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "ui/model/image/decode-process.h"

#include <locale.h>
#include <stdio.h>

static const struct {
    const char *name;
    const char *summary;
    ExitStatus (*run)(int argc, char **argv, GError **error);
} commands[] = {
    {"run", "run a scenario and report its moves and epochs", command_run},
    {"verify", "check every asynchronous schedule", command_verify},
    {"sweep", "measure families of instances, as CSV and plots", command_sweep},
    {"convert", "convert a pattern between formats", command_convert},
    {"export", "export a still, a storyboard, a film or a web page", command_export},
};

static void print_usage(FILE *stream)
{
    (void)fputs("Usage: gridform-cli COMMAND [OPTION…]\n\n"
                "Pattern formation by anonymous robots on the infinite grid.\n\nCommands:\n",
                stream);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        (void)fprintf(stream, "  %-8s %s\n", commands[i].name, commands[i].summary);
    (void)fputs("\nOptions:\n"
                "  -h, --help   show this help; after a command, show that command's options\n"
                "  --version    show the version\n\n"
                "Exit status: 0 success, 1 a failure was found, 2 bad usage or input,\n"
                "3 the check is incomplete, 130 interrupted.\n",
                stream);
}

static ExitStatus dispatch(int argc, char **argv, GError **error)
{
    if (g_str_equal(argv[0], "--help") || g_str_equal(argv[0], "-h")) {
        print_usage(stdout);
        return EXIT_GOOD;
    }
    if (g_str_equal(argv[0], "--version")) {
        printf("gridform-cli %s\n", GF_VERSION);
        return EXIT_GOOD;
    }
    const char *names[G_N_ELEMENTS(commands) + 1] = {NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        names[i] = commands[i].name;
    int index = gf_names_find(names, argv[0], "command", error);
    return index < 0 ? EXIT_BAD_INPUT : commands[index].run(argc, argv, error);
}

int main(int argc, char **argv)
{
    /* Only the character set follows the locale, so that scripts read the same output everywhere. */
    (void)setlocale(LC_CTYPE, "");
    if (!g_get_charset(NULL))
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    gf_decode_process_serve(argc, argv);
    if (argc < 2) {
        print_usage(stderr);
        return EXIT_BAD_INPUT;
    }

    g_autoptr(GError) error = NULL;
    ExitStatus status = dispatch(argc - 1, argv + 1, &error);
    if (!error && (fflush(stdout) != 0 || ferror(stdout)))
        gf_fail_with_errno(&error, "stdout", "cannot write");
    if (!error)
        return (int)status;
    if (error->domain == G_OPTION_ERROR)
        (void)fprintf(stderr, "%s: %s (see --help)\n", g_get_prgname(), error->message);
    else
        (void)fprintf(stderr, "%s\n", error->message);
    return EXIT_BAD_INPUT;
}
