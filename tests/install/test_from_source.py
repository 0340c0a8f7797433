"""Configuring the sources: alone, and inside another project through FetchContent."""

import json
import os
import shutil
import unittest

from examples.example import copy_example
from harness import PROJECT_ROOT, TestCase, require_tools

PARENT = """\
cmake_minimum_required(VERSION 3.20)
project(parent C)
option(BUILD_TESTING "The parent's own tests" ON)
enable_testing()
include(FetchContent)
FetchContent_Declare(seuyacc GIT_REPOSITORY "{url}" GIT_TAG main)
FetchContent_MakeAvailable(seuyacc)
add_subdirectory(examples/c99)
"""
NO_TEST_TOOLS = "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_Python3=ON"


class FromSourceTest(TestCase):
    def setUp(self):
        super().setUp()
        require_tools("cmake", "ninja")

    def configure(self, source, *options, status=0):
        return self.execute("cmake", "-GNinja", "-S", source, "-Bbuild", *options, status=status)

    def configure_parent(self):
        """The C example, in a project that fetches a repository of the files as they are now."""
        require_tools("git", "flex")
        repository = self.scratch / "seuyacc.git"
        for folder in "cmake", "include", "src", "tests":
            shutil.copytree(PROJECT_ROOT / folder, repository / folder)
        shutil.copy(PROJECT_ROOT / "CMakeLists.txt", repository)
        identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
        for command in ("init", "-b", "main"), ("add", "."), (*identity, "commit", "-m", "All"):
            self.execute("git", *command, cwd=repository, env={"GIT_CONFIG_GLOBAL": os.devnull})
        copy_example("c99", self.scratch / "parent")
        self.write("parent/CMakeLists.txt", PARENT.format(url=repository.as_uri()))
        self.configure("parent", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *NO_TEST_TOOLS)

    def test_a_parent_project_is_left_alone(self):
        self.configure_parent()
        entries = json.loads(self.read("build/compile_commands.json"))
        flags = {os.path.basename(entry["file"]): entry["command"].split() for entry in entries}
        self.assertLessEqual({"-O2", "-DNDEBUG"}, set(flags["lr0.cpp"]))
        self.assertEqual([word for word in flags["c99.tab.c"] if word[:2] in ("-O", "-W", "-D")], [])
        self.assertIn("\nCMAKE_BUILD_TYPE:STRING=\n", self.read("build/CMakeCache.txt"))
        self.assertIn("Total Tests: 0", self.execute("ctest", "-N", cwd="build").stdout)
        self.assertNotIn("build/CPackConfig.cmake", self.files())
        self.execute("cmake", "--install", "build", "--prefix", self.scratch / "installed")
        self.assertFalse((self.scratch / "installed").exists())
        inputs = self.execute("ninja", "-Cbuild", "-t", "query", "examples/c99/c99.tab.c").stdout
        self.assertIn("_deps/seuyacc-build/seuyacc\n", inputs)

    @unittest.skipUnless(os.environ.get("SEUYACC_SLOW_TESTS"), "SEUYACC_SLOW_TESTS is not set")
    def test_c_example_from_a_git_url(self):
        self.configure_parent()
        self.execute("cmake", "--build", "build", timeout=3600)
        output = self.execute("build/examples/c99/c99check", stdin="int a;").stdout
        self.assertIn("type_specifier -> INT\n", output)

    def test_dependencies(self):
        packages = {
            "fmt": "libfmt-dev",
            "CLI11": "libcli11-dev",
            "nlohmann_json": "nlohmann-json3-dev",
            "GTest": "libgtest-dev",
        }
        options = PROJECT_ROOT, "-DSEUYACC_STATIC_RUNTIME=OFF"
        for missing, package in packages.items():
            hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{it}={it == missing}" for it in packages]
            self.assertIn(package, self.configure(*options, *hidden, status=1).stderr)
        self.configure(*options, "-DBUILD_TESTING=OFF", *NO_TEST_TOOLS)


if __name__ == "__main__":
    unittest.main()
