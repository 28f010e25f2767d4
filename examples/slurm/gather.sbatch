#!/bin/bash
# The last step: the same command without --shard. It finds every solve in the store, so it needs little time or memory.
#SBATCH --job-name=ida-gather
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=00:30:00
set -euo pipefail
folder=$1
shift
exec "${IDA:-ida}" "$@" --store "$folder/store" --out "$folder/table"
