// hyperscan TEXT PATTERNS: times compiling the literals and collecting every match in the text.
// Prints each match's pattern, line and 1-based byte column, which are worked out after the clock stops.
#include <algorithm>
#include <hs/hs.h>

#include "driver.h"

struct Match {
    unsigned pattern;
    size_t end;
};

static int collect(unsigned pattern, unsigned long long, unsigned long long end, unsigned, void* matches) {
    static_cast<std::vector<Match>*>(matches)->push_back({pattern, static_cast<size_t>(end)});
    return 0;
}

int main(int count, char** arguments) {
    if (count != 3) fail("Usage: hyperscan TEXT PATTERNS");
    std::string text = read_file(arguments[1]);
    std::vector<std::string> patterns = read_lines(arguments[2]);

    // No flag asks for the start of a match: it follows from the length, and tracking it would slow the scan.
    std::vector<const char*> literals;
    std::vector<size_t> lengths;
    std::vector<unsigned> ids, flags(patterns.size());
    for (const std::string& pattern : patterns) {
        ids.push_back(literals.size());
        literals.push_back(pattern.data());
        lengths.push_back(pattern.size());
    }

    std::vector<Match> matches;
    print_seconds_of([&] {
        hs_database_t* database;
        hs_compile_error_t* error;
        hs_scratch_t* scratch = nullptr;
        if (hs_compile_lit_multi(literals.data(), flags.data(), ids.data(), lengths.data(), literals.size(),
                                 HS_MODE_BLOCK, nullptr, &database, &error) != HS_SUCCESS) fail(error->message);
        if (hs_alloc_scratch(database, &scratch) != HS_SUCCESS) fail("No scratch space");
        if (hs_scan(database, text.data(), text.size(), 0, scratch, collect, &matches) != HS_SUCCESS) fail("The scan failed");
    });

    std::vector<size_t> line_starts{0};
    for (size_t i = 0; i < text.size(); i++) {
        if (text[i] == '\n') line_starts.push_back(i + 1);
    }
    for (const Match& match : matches) {
        size_t start = match.end - lengths[match.pattern];
        size_t line = std::upper_bound(line_starts.begin(), line_starts.end(), start) - line_starts.begin();
        std::printf("%s\t%zu\t%zu\n", literals[match.pattern], line, start - line_starts[line - 1] + 1);
    }
}
