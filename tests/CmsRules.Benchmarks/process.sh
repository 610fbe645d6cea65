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

hyperfine -N --warmup 20 --runs 200 \
  -n "cmsrules, one file" "$check $work/10000/0.der" \
  -n "openssl, one file" "openssl cms -verify -inform DER -in $work/10000/0.der -CAfile $work/root.pem -purpose any -out /dev/null"
hyperfine -N --runs 2 -L jobs 1,2 -n "100000 files, --jobs {jobs}" "$check $work/100000 --format json --jobs {jobs}"
for files in 10000 100000; do
  env time -f "$files files: %M KiB at the peak" $check "$work/$files" --format json >/dev/null
done
