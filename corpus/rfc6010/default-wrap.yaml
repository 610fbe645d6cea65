version: 1
about: Defaults make this a black key, which does not unwrap.
package:
  signed-data:
    signers:
      - key: ../context/default-wrap.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - rfc7906.key-wrap-algorithm.unwraps at signed-data/symmetric-key-package/key[0]
