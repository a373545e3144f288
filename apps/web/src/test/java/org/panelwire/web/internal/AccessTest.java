package org.panelwire.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule, for peers and servers that a test on one machine cannot have. */
class AccessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # server | token  | peer            | Host                   | Origin                | Authorization          | status
            loopback |        | 127.0.0.1       | 127.0.0.1:8080         |                       |                        | 200
            loopback |        | 127.0.0.1       | LOCALHOST:9000         | http://localhost:9000 |                        | 200
            loopback |        | 0:0:0:0:0:0:0:1 | [::1]:8080             |                       |                        | 200
            loopback |        | 127.0.0.1       | other.example          |                       |                        | 403
            loopback |        | 127.0.0.1       | other.example          | http://other.example  |                        | 403
            loopback |        | 127.0.0.1       | 127.0.0.1.example      |                       |                        | 403
            loopback |        | 127.0.0.1       | localhost.example:8080 |                       |                        | 403
            loopback |        | 127.0.0.1       |                        |                       |                        | 403
            loopback |        | 127.0.0.1       | 127.0.0.1:8080         | http://other.example  |                        | 403
            loopback |        | 127.0.0.1       | 127.0.0.1:8080         | http://127.0.0.1:9000 |                        | 403
            loopback |        | 127.0.0.1       | 127.0.0.1:8080         | null                  |                        | 403
            loopback |        | 192.0.2.7       | 127.0.0.1:8080         |                       |                        | 403
            loopback | secret | 127.0.0.1       | 127.0.0.1:8080         |                       |                        | 401
            loopback | secret | 127.0.0.1       | 127.0.0.1:8080         |                       | Bearer secret          | 200
            network  |        | 127.0.0.1       | 127.0.0.1:8080         |                       |                        | 403
                     |        | 127.0.0.1       | 127.0.0.1:8080         |                       |                        | 403
                     | '  '   | 127.0.0.1       | 127.0.0.1:8080         |                       | Basic Og==             | 403
            network  | secret | 192.0.2.7       | gateway                |                       |                        | 401
            network  | secret | 192.0.2.7       | gateway                |                       | Bearer secre           | 401
            network  | secret | 192.0.2.7       | gateway                |                       | Basic !!               | 401
            network  | secret | 192.0.2.7       | gateway                |                       | bearer secret          | 200
            network  | secret | 192.0.2.7       | gateway                | https://gateway       | Basic bWU6c2VjcmV0     | 200
            network  | secret | 192.0.2.7       | gateway                | http://other.example  | Basic bWU6c2VjcmV0     | 403
            """)
    void requestsAreLetInOrRefused(
            String server, String token, String peer, String host, String origin, String authorization, int status) {
        WebSettings settings = WebSettings.read(token == null ? Map.of() : Map.of("Token", token), name -> server);
        Map<String, String> headers = new HashMap<>();
        headers.put("Host", host);
        headers.put("Origin", origin);
        headers.put("Authorization", authorization);
        int outcome = 200;
        try {
            Access.check(settings, peer, headers::get);
        } catch (Refusal e) {
            outcome = e.status();
        }
        assertThat(outcome).isEqualTo(status);
    }
}
