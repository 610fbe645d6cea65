version: 1
about: Around a key package the version is 3.
package:
  signed-data:
    version: 1
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedData
  findings:
    - rfc5652.signed-data.version at signed-data
