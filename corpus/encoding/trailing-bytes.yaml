version: 1
about: Bytes after the ContentInfo, which no signature covers.
append: 00ff
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decodeFailure
  findings:
    - encoding.trailing-bytes at content-info
