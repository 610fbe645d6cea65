version: 1
about: One changed bit in the digest.
package:
  digested-data:
    break: digest
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badMessageDigest
  findings:
    - rfc5652.digest.matches at digested-data
