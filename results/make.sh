#!/bin/bash
# Makes the tables in this folder: results/make.sh [STORE]. It can be stopped at any time, and goes on where it was.
set -euo pipefail
store=$(realpath "${1:-solves}")
cd "$(dirname "$0")"
dotnet build ../src/Ida.Cli -c Release -v q

table() {
  dotnet ../src/Ida.Cli/bin/Release/net10.0/ida.dll "${@:2}" --precision extended --format csv --store "$store" >"$1.part"
  mv "$1.part" "$1"
}

table table1.csv pr --widths 3..27 --w 1
table table2.csv theta --widths 3..26
table table2-exponents.csv pr --widths 3..27 --w theta
table table3.csv two-field --widths 3..27
table bond.csv percolation --model bond --widths 3..27
dotnet run plot.cs >../docs/images/convergence.svg
