#!/bin/sh
# Run this in CI, with cmsrules on the path: `sh ci.sh`. It fails on a mistake or a warning in the policy, on a case
# that fails, and on a rule that the cases do not prove. Never add --update: it would record a broken rule as expected.
set -eu
cd "$(dirname "$0")"
cmsrules lint policy.yaml cases --strict
cmsrules test cases --rules policy.yaml --coverage --mutate
