# Reads the config, finds the files that it names, and saves both for the scripts in steps/.
# Whatever needs knowledge of the cmdlets is checked there, by Test-Setting.ps1.

import functools
import glob
import hashlib
import json
import os

from snakemake.exceptions import WorkflowError

# For each key: the types that its value may have, and how to say that.
KEYS = {
    "split": (str, "reads, patterns or files"),
    "shares": (int, "a whole number from 1 up"),
    "patterns": ((str, list), "a path or a list of paths"),
    "files": ((str, list), "a path or a list of paths"),
    "index": (str, "a path"),
    "command": (str, "the name of a cmdlet"),
    "options": (dict, "indented lines such as 'MaxDistance: 2'"),
    "output": (str, "a path"),
    "include_unmatched": (bool, "true or false"),
    "columns": (list, "a list such as [Path, Start]"),
    "threads": (int, "a whole number from 1 up"),
    "work": (str, "a path"),
    "pwsh": ((str, list), "a path, or a list of a program and its arguments"),
}
REQUIRED_KEYS = ("split", "shares", "patterns", "command", "output")

# These options decide what an index holds. A change to any other leaves the index as it is.
INDEX_OPTIONS = ("alphabet", "casesensitive", "encoding", "format")
DNA_OPTIONS = ("pam", "strand")


def refuse(reason):
    raise WorkflowError(f"Nothing was run. {reason}")


def as_list(value):
    return [str(item) for item in value] if isinstance(value, list) else [value]


def digest(value):
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()[:10]


def check_keys(config):
    if not config:
        refuse("Name a config file with --configfile. There is one to copy beside the Snakefile.")
    for key, value in config.items():
        if key not in KEYS:
            refuse(f"The config has the unknown key '{key}'. The keys are {', '.join(KEYS)}.")
        types, description = KEYS[key]
        is_bad_number = types is int and (type(value) is not int or value < 1)
        if is_bad_number or not isinstance(value, types) or value in ("", []):
            refuse(f"'{key}' must be {description}, and is {value!r}.")
    for key in REQUIRED_KEYS:
        if key not in config:
            refuse(f"The config needs the key '{key}', which is {KEYS[key][1]}.")
    for key in ("output", "work", "index"):
        refuse_braces(config.get(key, ""))


def refuse_braces(path):
    if "{" in path or "}" in path:
        refuse(f"Snakemake takes the braces in '{path}' for a wildcard. Choose another name.")


def files_below(folder):
    def fail(error):
        refuse(f"A folder cannot be listed: {error}")

    return [os.path.join(parent, name) for parent, _, names in os.walk(folder, onerror=fail) for name in names]


class Settings:
    def __init__(self, config):
        # A key without a value, such as 'options:' above lines that are commented out, counts as left out.
        self.config = {key: value for key, value in config.items() if value is not None}
        check_keys(self.config)
        self.shares = self.config["shares"]
        self.threads = self.config.get("threads", 2)
        self.pwsh = as_list(self.config.get("pwsh", "pwsh"))
        self.output = os.path.normpath(self.config["output"])
        self.work = os.path.normpath(self.config.get("work", "work"))

        # Each search has a folder of its own, so that a changed config never meets the shares of the old one.
        search = {key: value for key, value in self.config.items() if key not in ("threads", "pwsh")}
        self.run_folder = f"{self.work}/search-{digest(search)}"

        self.builds_index = self.config["split"] != "files" and "index" not in self.config
        self.index = self._name_index() if self.builds_index else self.config.get("index")
        if not self.builds_index and self.index and not os.path.isfile(self.index):
            refuse(f"The index '{self.index}' does not exist. To have one built, give 'files' in place of 'index'.")

    @functools.cached_property
    def patterns(self):
        return self._find("patterns")

    @functools.cached_property
    def files(self):
        return self._find("files")

    def save(self):
        settings = self.config | {
            "patterns": [os.path.abspath(path) for path in self.patterns],
            "files": [os.path.abspath(path) for path in self.files],
            "index": self.index and os.path.abspath(self.index),
            "builds_index": self.builds_index,
            "output": os.path.abspath(self.output),
        }
        os.makedirs(self.run_folder, exist_ok=True)
        with open(f"{self.run_folder}/settings.json", "w", encoding="utf-8") as file:
            json.dump(settings, file, indent=2, default=str)

    def _name_index(self):
        options = {str(name).lower(): value for name, value in self.config.get("options", {}).items()}
        reading = {name: options[name] for name in INDEX_OPTIONS if name in options}
        is_dna = any(name in options for name in DNA_OPTIONS)
        return f"{self.work}/index-{digest([self.config.get('files'), reading, is_dna])}.sidx"

    def _find(self, key):
        found = []
        for entry in as_list(self.config.get(key, [])):
            if os.path.isfile(entry):
                if os.path.realpath(entry) == os.path.realpath(self.output):
                    refuse(f"'{entry}' is both an input and the output.")
                paths = [entry]
            elif os.path.isdir(entry):
                paths = self._without_own_files(files_below(entry))
            else:
                matches = glob.glob(entry, recursive=True)
                paths = self._without_own_files(path for path in matches if not os.path.isdir(path))
            if not paths:
                refuse(f"No file is found for '{entry}', which the config names under '{key}'.")
            found += sorted(os.path.normpath(path) for path in paths)

        for path in found:
            refuse_braces(path)
        return found

    def _without_own_files(self, paths):
        """A folder or a wildcard may take in what this workflow has written, and that is no input."""
        work = os.path.abspath(self.work)
        own_starts = (f"{work}/search-", f"{work}/index-", os.path.abspath(".snakemake") + "/")
        output = os.path.abspath(self.output)

        def is_own(path):
            return path == output or path.startswith(own_starts)

        return [path for path in paths if not is_own(os.path.abspath(path))]
