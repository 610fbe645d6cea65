version: 1
about: The stream lacks the end of its checksum.
package:
  compressed-data:
    break: stream
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decodeFailure
  findings:
    - rfc3274.inflates at compressed-data
