// What the drivers of peer libraries share. A driver reads its input into memory, times only the library's work,
// and prints those seconds on its first line and its answer on the others.
#pragma once

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

[[noreturn]] inline void fail(const std::string& message) {
    std::fprintf(stderr, "%s\n", message.c_str());
    std::exit(1);
}

inline std::string read_file(const char* path) {
    std::ifstream file(path, std::ios::binary | std::ios::ate);
    if (!file) fail(std::string("Cannot read ") + path);
    std::string text(static_cast<size_t>(file.tellg()), '\0');
    file.seekg(0).read(text.data(), text.size());
    return text;
}

inline std::vector<std::string> read_lines(const char* path) {
    std::ifstream file(path);
    if (!file) fail(std::string("Cannot read ") + path);
    std::vector<std::string> lines;
    for (std::string line; std::getline(file, line);) lines.push_back(line);
    return lines;
}

template <class Work>
void print_seconds_of(Work work) {
    auto start = std::chrono::steady_clock::now();
    work();
    std::printf("%f\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
