# Maps reads to a genome. README.md describes every key.
split: reads
shares: 2

patterns: reads.fq
files: lambda.fa

command: Find-ApproximateMatch
options:
  MaxDistance: 3
  Report: Best

output: reads.sam
include_unmatched: true
