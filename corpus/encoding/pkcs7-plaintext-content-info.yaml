version: 1
about: A whole ContentInfo was given to .NET's EnvelopedCms as signed-data. Both mistakes are named.
package:
  enveloped-data:
    recipients: [../context/device-rsa.pem]
    break: header
    content:
      signed-data: !raw 301206092a864886f70d010702a0053003020101
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedData
  findings:
    - encoding.extra-content-info at enveloped-data/signed-data
    - encoding.pkcs7-plaintext at enveloped-data/signed-data
