version: 1
about: A SEQUENCE in a field other than eContent is not the mistake of PKCS#7.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    version: !raw "3000"
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedData
  findings:
    - encoding.malformed at signed-data/version
