version: 1
about: In the cms profile a package needs no protection.
package:
  symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { profile: cms }
expect:
  verdict: accepted
  usable: 1
