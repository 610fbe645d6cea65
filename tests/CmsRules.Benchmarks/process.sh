#!/usr/bin/env bash
# Measures the native command as a whole process. Needs hyperfine, openssl and GNU time.
# From the root of the checkout: bash tests/CmsRules.Benchmarks/process.sh PATH-OF-THE-NATIVE-CMSRULES
set -euo pipefail
cmsrules=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A thousand distinct packages, and links to them for the larger folders. No verdict is cached.
dotnet run --project tests/CmsRules.Benchmarks -c Release -- write "$work/seed" 1000
mkdir "$work/10000" "$work/100000"
for copy in $(seq 100); do
  cp -rl "$work/seed" "$work/100000/$copy"
  if ((copy <= 10)); then cp -rl "$work/seed" "$work/10000/$copy"; fi
done

# Both programs get one anchor, and check the signature and the path.
openssl x509 -inform DER -in corpus/context/root.cer -out "$work/root.pem"
cat >"$work/receiver.yaml" <<END
version: 1
trust: [root.pem]
clearances: [{ policy: 2.999.2.1, up-to: secret }]
END
check="$cmsrules check --receiver $work/receiver.yaml"

hyperfine -N --warmup 20 --runs 200 \
  -n "cmsrules, one file" "$check $work/seed/0.der" \
  -n "openssl, one file" "openssl cms -verify -inform DER -in $work/seed/0.der -CAfile $work/root.pem -purpose any -out /dev/null"
hyperfine -N --warmup 1 --runs 3 -L jobs 1,2 -n "100000 files, --jobs {jobs}" "$check $work/100000 --format json --jobs {jobs}"
for files in 10000 100000; do
  env time -f "$files files: %M KiB at the peak" $check "$work/$files" --format json >/dev/null
done
