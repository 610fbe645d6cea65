version: 1
about: An unauthenticated attribute is misplaced, and is not compared.
package:
  authenticated-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    unauthAttrs: { cms-algorithm-protection: { digestAlgorithm: sha384, macAlgorithm: hmac-sha384 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badUnauthAttrs
  findings:
    - rfc7906.unauthenticated-attributes at authenticated-data/cms-algorithm-protection
    - rfc6211.placement at authenticated-data/cms-algorithm-protection
