version: 1
about: The two signing times differ.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          signing-time: { utcTime: 2027-01-01T00:00:00Z }
          binary-signing-time: 2020-01-01T00:00:00Z
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc6019.binary-signing-time.same-time at signed-data/signer[0]/signing-time
