version: 1
about: Signed attributes must be sorted, though the signature is checked over them as sent.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: !unsorted { key-package-type: 2.999.7.9.9.9, key-use: kek, key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: derEncodingNotUsed
  findings:
    - encoding.der at signed-data/signer[0]/signedAttrs
