// divsufsort TEXT PATTERNS: times sorting the text's suffixes, then prints each pattern and its number of occurrences.
#include <divsufsort.h>
#include <memory>

#include "driver.h"

static const sauchar_t* bytes(const std::string& text) { return reinterpret_cast<const sauchar_t*>(text.data()); }

int main(int count, char** arguments) {
    if (count != 3) fail("Usage: divsufsort TEXT PATTERNS");
    std::string text = read_file(arguments[1]);
    saidx_t length = text.size();
    std::unique_ptr<saidx_t[]> suffixes(new saidx_t[length]);

    print_seconds_of([&] {
        if (divsufsort(bytes(text), suffixes.get(), length) != 0) fail("The sort failed");
    });

    for (const std::string& pattern : read_lines(arguments[2])) {
        saidx_t first;
        saidx_t found = sa_search(bytes(text), length, bytes(pattern), pattern.size(), suffixes.get(), length, &first);
        std::printf("%s\t%d\n", pattern.c_str(), found);
    }
}
