#!/usr/bin/env bash
# Measures the native command as a whole process. Needs hyperfine, openssl and GNU time.
# From the root of the checkout: bash tests/CmsRules.Benchmarks/process.sh PATH-OF-THE-NATIVE-CMSRULES
set -euo pipefail
cmsrules=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet run --project tests/CmsRules.Benchmarks -c Release -- write "$work"
sync

# Both programs get one anchor, and check the signature and the path.
openssl x509 -inform DER -in corpus/context/root.cer -out "$work/root.pem"
cat >"$work/receiver.yaml" <<END
version: 1
trust: [root.pem]
clearances: [{ policy: 2.999.2.1, up-to: secret }]
END
check="$cmsrules check --receiver $work/receiver.yaml"

# Runs two commands in turns, as the machine's speed drifts, and prints the round whose ratio is the median.
compare() {
  local title=$1 rounds=$2 runs=$3 round
  for ((round = 0; round < rounds; round++)); do
    hyperfine -N --style none --runs "$runs" --export-csv "$work/times.csv" -n a "$4" -n b "$5" 2>"$work/errors" ||
      { cat "$work/errors" >&2 && exit 1; }
    awk -F, '$1 == "a" { a = $4 } $1 == "b" { printf "%.2f (%.3f s against %.3f)\n", a / $4, a, $4 }' "$work/times.csv"
  done | sort -n >"$work/ratios"
  echo "$title: $(sed -n "$(((rounds + 1) / 2))p" "$work/ratios");" \
    "rounds from $(head -1 "$work/ratios" | cut -d' ' -f1) to $(tail -1 "$work/ratios" | cut -d' ' -f1)"
}

compare "one file, against openssl" 41 10 "$check $work/10000/0.der" \
  "openssl cms -verify -inform DER -in $work/10000/0.der -CAfile $work/root.pem -purpose any -out /dev/null"
# A native file reads the limit as hex without 0x.
long_crl="$cmsrules check $work/crl/package.der --trust $work/crl/root.cer --crl $work/crl/root.crl --require-crl"
DOTNET_GCHeapHardLimit=10000000 compare "a million CRL entries and 20 signers in a heap of 256 MiB, against openssl" \
  5 1 "$long_crl" "openssl crl -inform DER -in $work/crl/root.crl -noout"
env time -f "a million CRL entries: %M KiB at the peak" $long_crl >/dev/null
compare "100000 files, --jobs 1 against 2" 5 1 "$check $work/100000 --format json --jobs "{1,2}
dotnet run --project tests/CmsRules.Benchmarks -c Release -- costly "$work/costly"
for input in "$work"/costly/*.in; do
  DOTNET_GCHeapHardLimit=10000000 env time -q -f "%U s and %S s of processor time" \
    "$cmsrules" check "$input" --trust "${input%.in}.cer" >"$work/report" || (($? == 1))
  head -1 "$work/report"
done
mkdir "$work/cases"
for ((case = 0; case < 10000; case++)); do
  printf 'version: 1\nfile: ../10000/%d.der\noptions: { receiver: ../receiver.yaml }\n%s\n' "$case" \
    "expect: { verdict: accepted, findings: [notice: rfc5280.crl.absent] }" >"$work/cases/$case.yaml"
done
DOTNET_GCHeapHardLimit=10000000 compare "10000 cases in a heap of 256 MiB, test against check" \
  5 1 "$cmsrules test $work/cases" "$check $work/10000"
for files in 10000 100000; do
  env time -f "$files files: %M KiB at the peak" $check "$work/$files" --format json >/dev/null
done
