"""Trouble with the outputs gets a clear error, keeps earlier outputs whole and leaves no file."""

import os
import resource
import shutil
import signal
import stat
import subprocess
import unittest

from harness import TestCase, seuyacc_binary

GRAMMAR = "%token NUM\n%%\nsum: sum '+' NUM | NUM;\n"
GENERATE = "-dv", "-o", "g.c", "g.y"
NOBODY = 65534


class FaultTest(TestCase):
    def setUp(self):
        super().setUp()
        self.write("g.y", GRAMMAR)
        for name in "g.c", "g.h", "g.output":
            self.write(name, f"the earlier {name}")
        self.program = seuyacc_binary()

    def contents(self):
        paths = {name: self.scratch / name for name in self.files()}
        return {name: path.read_bytes() if path.is_file() else None for name, path in paths.items()}

    def start(self, *arguments, **settings):
        settings = {"stdout": subprocess.DEVNULL, "stdin": subprocess.DEVNULL, **settings}
        process = subprocess.Popen(
            [self.program, *arguments], cwd=self.scratch, stderr=subprocess.PIPE, text=True, **settings
        )
        self.addCleanup(process.kill)
        return process

    def finish(self, process):
        message = process.communicate(timeout=300)[1]
        return process.returncode, message

    def check_refused(self, message, *arguments, status=1, **settings):
        before = self.contents()
        result = self.finish(self.start(*arguments, **settings))
        self.assertEqual(result, (status, f"seuyacc: error: {message}\n"))
        self.assertEqual(self.contents(), before)

    def unprivileged(self):
        """Settings for `start` under which permissions count."""
        if os.geteuid() != 0:
            return {}
        self.program = shutil.copy(self.program, self.scratch / "seuyacc")
        for path in self.scratch, *self.scratch.iterdir():
            os.chown(path, NOBODY, NOBODY)
        return {"user": NOBODY, "group": NOBODY, "extra_groups": []}

    @unittest.skipUnless(os.path.exists("/dev/full"), "there is no /dev/full")
    def test_full_device(self):
        message = "cannot write '/dev/full': No space left on device"
        self.check_refused(message, *GENERATE, "--report-file=/dev/full")
        self.check_refused(message, "show", "sets", "g.y", "-o", "/dev/full", status=2)
        with open("/dev/full", "w") as full:
            message = "cannot write to standard output: No space left on device"
            self.check_refused(message, "--help", stdout=full)
            self.check_refused(message, "show", "sets", "g.y", status=2, stdout=full)

    def test_disk_fills_in_the_middle_of_any_file(self):
        self.seuyacc("-d", "-o", "sized.c", "g.y")
        parser_size = (self.scratch / "sized.c").stat().st_size
        self.write("many.y", "%%\ns: " + " | ".join(f"s '{c}' s" for c in "abcdefghijkl") + " | ;")
        cases = ("g.c", parser_size // 2, "g.y"), ("g.xml", parser_size + 20000, "many.y")
        for name, room, grammar in cases:
            self.check_refused(
                f"cannot write '{name}': File too large",
                *("-d", "-Wnone", "--xml=g.xml", "-o", "g.c", grammar),
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
            )

    def test_missing_folder(self):
        message = "cannot write 'no/g.h': No such file or directory"
        self.check_refused(message, *GENERATE, "--header=no/g.h")
        self.check_refused("cannot write 'g.y/h': Not a directory", *GENERATE, "--header=g.y/h")

    def test_output_is_a_folder(self):
        (self.scratch / "folder").mkdir()
        self.check_refused("cannot write 'folder': Is a directory", *GENERATE, "--header=folder")

    def test_read_only_folder(self):
        (self.scratch / "locked").mkdir(0o555)
        message = "cannot write 'locked/g.h': Permission denied"
        self.check_refused(message, *GENERATE, "--header=locked/g.h", **self.unprivileged())

    def test_read_only_file(self):
        (self.scratch / "g.h").chmod(0o444)
        message = "cannot write 'g.h': Permission denied"
        self.check_refused(message, *GENERATE, **self.unprivileged())

    def test_unreadable_input(self):
        self.check_refused("cannot read 'no.y': No such file or directory", "no.y")
        self.check_refused("cannot read '.': Is a directory", ".")

    def test_error_in_the_grammar(self):
        self.write("g.y", GRAMMAR + "sum: missing;\n")
        before = self.contents()
        self.assertIn("g.y:4:6: error:", self.seuyacc(*GENERATE, status=1).stderr)
        self.assertEqual(self.contents(), before)

    def test_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        message = "cannot write '/dev/stdout': Broken pipe"
        self.check_refused(message, *GENERATE, "--report-file=/dev/stdout", stdout=writer)
        message = "cannot write to standard output: Broken pipe"
        self.check_refused(message, "sample", "g.y", status=2, stdout=writer)

    def test_closed_standard_streams(self):
        self.write("g.y", GRAMMAR + "unused: NUM;\n")
        self.seuyacc(*GENERATE)
        expected = self.contents()
        self.write("g.c", "")
        process = self.start(*GENERATE, preexec_fn=lambda: os.closerange(0, 3))
        self.assertEqual(self.finish(process)[0], 0)
        self.assertEqual(self.contents(), expected)

    def test_signal_during_the_work(self):
        os.mkfifo(self.scratch / "slow.y")
        before = self.contents()
        for number in signal.SIGHUP, signal.SIGINT, signal.SIGTERM:
            process = self.start(
                "-dv", "-og.c", "slow.y", preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
            )
            with open(self.scratch / "slow.y", "w"):  # It opens once seuyacc is reading.
                process.send_signal(number)
                result = self.finish(process)
            self.assertEqual(result, (-number, "seuyacc: error: interrupted by a signal\n"))
            self.assertEqual(self.contents(), before)

    def test_signal_while_the_files_are_written(self):
        def hold_a_signal():
            # It stays pending, just as one does that comes while the temporary files exist.
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM])
            signal.raise_signal(signal.SIGTERM)

        self.check_refused("interrupted", *GENERATE, preexec_fn=hold_a_signal)

    def test_ignored_signal_stays_ignored(self):
        os.mkfifo(self.scratch / "slow.y")
        process = self.start(
            "-og.c", "slow.y", preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)
        )
        with open(self.scratch / "slow.y", "w") as grammar:
            process.send_signal(signal.SIGHUP)
            grammar.write(GRAMMAR)
        self.assertEqual(self.finish(process), (0, ""))
        self.assertIn("yyparse", self.read("g.c"))

    def test_output_is_the_input(self):
        os.symlink("g.y", self.scratch / "soft")
        os.link(self.scratch / "g.y", self.scratch / "hard")
        for name in "g.y", "./g.y", "soft", "hard":
            message = f"the output '{name}' would overwrite the input file"
            for option in "--output", "--header", "--report-file", "--graph", "--xml", "--html":
                self.check_refused(message, *GENERATE, f"{option}={name}")
            self.check_refused(message, "rewrite", "g.y", "-o", name, status=2)

    def test_output_is_an_input_by_redirection(self):
        with open(self.scratch / "g.y") as grammar:
            message = "the output 'g.y' would overwrite the input file"
            self.check_refused(message, "-o", "g.y", "-", stdin=grammar)
        with open(self.scratch / "g.y", "a") as grammar:
            message = "the output '-' would overwrite the input file"
            self.check_refused(message, "rewrite", "g.y", status=2, stdout=grammar)

    def test_output_is_the_text_to_parse(self):
        self.write("input", "1 + 2")
        message = "the output 'input' would overwrite the input file"
        self.check_refused(message, "parse", "g.y", "input", "-o", "input", status=2)

    def test_two_outputs_in_one_file(self):
        message = "two outputs would go to the same file, './new'"
        self.check_refused(message, "-o", "new", "--header=./new", "g.y")

    def test_standard_output(self):
        before = self.contents()
        for name in "/dev/stdout", "/dev/fd/1", "-":
            self.assertIn("yyparse", self.seuyacc("-o", name, "g.y").stdout)
        self.assertEqual(self.contents(), before)
        with open(self.scratch / "g.c", "a") as log:
            self.assertEqual(self.finish(self.start("-o/dev/stdout", "g.y", stdout=log)), (0, ""))
        self.assertRegex(self.read("g.c"), r"(?s)^the earlier g\.c.*yyparse")

    def test_null_device(self):
        before = self.contents()
        self.seuyacc("-o/dev/null", "--header=/dev/null", "-v", "--report-file=/dev/null", "g.y")
        self.assertTrue(stat.S_ISCHR(os.stat("/dev/null").st_mode))
        self.assertEqual(self.contents(), before)

    def test_named_pipe(self):
        os.mkfifo(self.scratch / "pipe")
        process = self.start("-o", "pipe", "g.y")
        self.assertIn("yyparse", self.read("pipe"))
        self.assertEqual(self.finish(process), (0, ""))

    def test_symbolic_links(self):
        (self.scratch / "links").mkdir()
        links = {"links/p.c": "next", "links/next": "../g.c", "links/p.h": "../new.h"}
        for name, target in links.items():
            os.symlink(target, self.scratch / name)
        self.seuyacc("-d", "-o", "links/p.c", "g.y")
        self.assertEqual({name: os.readlink(self.scratch / name) for name in links}, links)
        self.assertIn("yyparse", self.read("g.c"))
        self.assertIn("NUM", self.read("new.h"))

    def test_loop_of_links(self):
        os.symlink("loop", self.scratch / "loop")
        message = "cannot write 'loop': Too many levels of symbolic links"
        self.check_refused(message, *GENERATE, "--header=loop")

    def test_permissions(self):
        (self.scratch / "g.c").chmod(0o600)
        self.finish(self.start("-o", "g.c", "--header=new.h", "g.y", umask=0o027))
        modes = [stat.S_IMODE((self.scratch / name).stat().st_mode) for name in ("g.c", "new.h")]
        self.assertEqual(modes, [0o600, 0o640])

    def test_longest_file_name(self):
        name = "n" * 253 + ".c"
        self.seuyacc("-o", name, "g.y")
        self.assertIn("yyparse", self.read(name))

    def test_parallel_runs(self):
        runs = [("-dv", "-o", f"p{number % 8}.c", "g.y") for number in range(24)]
        before = self.contents()
        for arguments in runs[:8]:
            self.seuyacc(*arguments)
        expected = self.contents()
        for name in expected.keys() - before.keys():
            os.remove(self.scratch / name)
        for process in [self.start(*arguments) for arguments in runs]:
            self.assertEqual(self.finish(process), (0, ""))
        self.assertEqual(self.contents(), expected)


if __name__ == "__main__":
    unittest.main()
