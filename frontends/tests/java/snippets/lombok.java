import lombok.*;
import lombok.extern.slf4j.Slf4j;
import other.Getter;

@Data @Slf4j
class User {
    static int count;
    final String id;
    boolean isActive;
    String getId() { return "mine"; }
}

@Value @Builder
class Query {
    String text;
    int limit = 10;
}

@AllArgsConstructor @RequiredArgsConstructor @Getter
class Account {
    @NonNull @lombok.Getter String owner;
    @Setter long balance;
}
