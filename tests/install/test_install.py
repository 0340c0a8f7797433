"""What `cmake --install` and the Debian package give a user."""

import os
import re
import shutil
import unittest
from pathlib import Path

from harness import TestCase, require_tools


class InstallTest(TestCase):
    def setUp(self):
        super().setUp()
        require_tools("cmake")
        if "SEUYACC_BUILD" not in os.environ:
            self.skipTest("SEUYACC_BUILD is not set")
        self.build = Path(os.environ["SEUYACC_BUILD"]).resolve()

    def install(self):
        """Stages the files, then moves them: no path may be written into any."""
        staging = {"DESTDIR": str(self.scratch / "stage")}
        self.execute("cmake", "--install", self.build, "--prefix", "/opt/unused", env=staging)
        return Path(shutil.move(self.scratch / "stage/opt/unused", self.scratch / "my tools"))

    def check_links(self, prefix):
        self.assertEqual(os.listdir(prefix / "bin"), ["seuyacc"])
        self.write("g.y", "%token A\n%%\ns: A;\n")
        for name, output in ("yacc", "y.tab.c"), ("bison", "g.tab.c"):
            link = prefix / "libexec/seuyacc" / name
            self.assertEqual(os.readlink(link), "../../bin/seuyacc")
            self.execute(link, "g.y")
            self.assertIn("yyparse", self.read(output))

    def test_installed_files(self):
        prefix = self.install()
        self.check_links(prefix)
        for name in (
            "man/man1/seuyacc.1",
            "bash-completion/completions/seuyacc",
            "zsh/site-functions/_seuyacc",
            "doc/seuyacc/LICENSE",
            "doc/seuyacc/docs/install.md",
            "doc/seuyacc/examples/calc/Makefile",
        ):
            self.assertTrue((prefix / "share" / name).is_file(), name)

    def test_version_file(self):
        prefix = self.install()
        version = re.search(r"\d+\.\d+\.\d+", self.seuyacc("--version").stdout)[0]
        for wanted, status in (f"{version} EXACT", 0), ("999", 1):
            self.write(
                "user/CMakeLists.txt",
                "cmake_minimum_required(VERSION 3.20)\nproject(user NONE)\n"
                f"find_package(seuyacc {wanted} REQUIRED)\n",
            )
            result = self.execute(
                "cmake", "-Suser", "-Bbuild", f"-DCMAKE_PREFIX_PATH={prefix}", status=status
            )
        self.assertIn(f"version: {version}", result.stderr)

    def test_c_example_from_the_debian_package(self):
        require_tools("cpack", "dpkg-deb", "dpkg-shlibdeps", "file", "flex", "make")
        self.execute("cpack", "--config", self.build / "CPackConfig.cmake", "-B", self.scratch)
        (package,) = self.scratch.glob("seuyacc_*.deb")
        self.assertIn("libc6", self.execute("dpkg-deb", "--field", package, "Depends").stdout)
        self.execute("dpkg-deb", "--extract", package, "root")
        prefix = self.scratch / "root/usr"
        self.check_links(prefix)
        for name in "man/man1/seuyacc.1.gz", "zsh/vendor-completions/_seuyacc":
            self.assertTrue((prefix / "share" / name).is_file(), name)
        self.assertIn("MIT License", self.read(prefix / "share/doc/seuyacc/copyright"))

        example = prefix / "share/doc/seuyacc/examples/c99"
        self.execute("cmake", "-S", example, "-Bbuild", f"-DCMAKE_PREFIX_PATH={prefix}")
        log = self.execute("cmake", "--build", "build", "--verbose").stdout
        self.assertIn(f"{prefix}/bin/seuyacc ", log)
        output = self.execute("build/c99check", stdin="int a;").stdout
        self.assertIn("type_specifier -> INT\n", output)


if __name__ == "__main__":
    unittest.main()
