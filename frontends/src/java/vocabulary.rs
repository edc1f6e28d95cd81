//! The names in the grammars of Java and Apex that lowering tells apart.

crate::syntax::vocabulary! {
    nodes {
        Annotation = "annotation" | "marker_annotation",
        AnnotatedType = "annotated_type",
        AnnotationType = "annotation_type_declaration",
        ArrayAccess = "array_access",
        ArrayCreation = "array_creation_expression",
        ArrayInitializer = "array_initializer",
        ArrayType = "array_type",
        Assert = "assert_statement",
        Assignment = "assignment_expression",
        Asterisk = "asterisk",
        Binary = "binary_expression",
        Block = "block" | "constructor_body",
        Break = "break_statement",
        Cast = "cast_expression",
        Catch = "catch_clause",
        CatchParameter = "catch_formal_parameter",
        CatchType = "catch_type",
        Character = "character_literal",
        Class = "class_declaration",
        ClassBody = "class_body",
        ClassLiteral = "class_literal",
        CompactConstructor = "compact_constructor_declaration",
        Constructor = "constructor_declaration",
        ConstructorCall = "explicit_constructor_invocation",
        Continue = "continue_statement",
        Declarator = "variable_declarator",
        DimensionSize = "dimensions_expr",
        Dimensions = "dimensions",
        Do = "do_statement",
        Enum = "enum_declaration",
        EnumConstant = "enum_constant",
        EnumMembers = "enum_body_declarations",
        ExpressionStatement = "expression_statement",
        False = "false",
        FieldAccess = "field_access",
        FieldDeclaration = "field_declaration" | "constant_declaration",
        Finally = "finally_clause",
        Float = "decimal_floating_point_literal" | "hex_floating_point_literal",
        For = "for_statement",
        ForEach = "enhanced_for_statement",
        GenericType = "generic_type",
        Guard = "guard",
        Identifier = "identifier" | "underscore_pattern",
        If = "if_statement",
        Import = "import_declaration",
        InstanceOf = "instanceof_expression",
        Integer = "decimal_integer_literal" | "hex_integer_literal" | "octal_integer_literal" | "binary_integer_literal"
            | "int",
        Interface = "interface_declaration",
        Interfaces = "super_interfaces" | "interfaces" | "extends_interfaces",
        Interpolation = "string_interpolation",
        Labeled = "labeled_statement",
        Lambda = "lambda_expression",
        LocalDeclaration = "local_variable_declaration",
        Method = "method_declaration" | "annotation_type_element_declaration",
        MethodCall = "method_invocation",
        MethodReference = "method_reference",
        Modifiers = "modifiers",
        Module = "module_declaration",
        New = "object_creation_expression",
        Null = "null_literal",
        Package = "package_declaration",
        Parameter = "formal_parameter",
        Parenthesized = "parenthesized_expression",
        Pattern = "pattern",
        PrimitiveType = "integral_type" | "floating_point_type" | "boolean_type",
        Record = "record_declaration",
        RecordPattern = "record_pattern",
        RecordPatternBody = "record_pattern_body",
        RestParameter = "spread_parameter",
        Return = "return_statement",
        ScopedIdentifier = "scoped_identifier",
        ScopedType = "scoped_type_identifier",
        StaticInitializer = "static_initializer",
        String = "string_literal" | "multi_line_string_literal",
        Super = "super",
        Superclass = "superclass",
        Switch = "switch_expression",
        SwitchLabel = "switch_label",
        SwitchRule = "switch_rule",
        Synchronized = "synchronized_statement",
        Ternary = "ternary_expression",
        This = "this",
        Throw = "throw_statement",
        True = "true",
        Try = "try_statement" | "try_with_resources_statement",
        TypeArguments = "type_arguments",
        TypeBound = "type_bound",
        TypeIdentifier = "type_identifier",
        TypeParameters = "type_parameters",
        Unary = "unary_expression",
        Update = "update_expression",
        VoidType = "void_type",
        While = "while_statement",
        Wildcard = "wildcard",
        Yield = "yield_statement",

        // Only in Apex.
        Accessor = "accessor_declaration",
        Accessors = "accessor_list",
        Bind = "bound_apex_expression",
        Boolean = "boolean",
        Dml = "dml_expression",
        DmlVerb = "dml_type",
        MapCreation = "map_creation_expression",
        MapEntry = "map_key_initializer",
        Query = "query_expression",
        Search = "sosl_query_body",
        Trigger = "trigger_declaration",
        TypeCase = "when_sobject_type",
        UpdateOperator = "update_operator",
    }
    tokens {
        Static = "static",
        Final = "final",
        SynchronizedKeyword = "synchronized",
        OpenBracket = "[",
        Not = "!",
        Increment = "++",
        Decrement = "--",
        And = "&&",
        Or = "||",
        Coalesce = "??",
        Getter = "get",
        Plus = "+" | "+=",
        Minus = "-" | "-=",
        Times = "*" | "*=",
        Slash = "/" | "/=",
        Percent = "%" | "%=",
        BitAnd = "&" | "&=",
        BitOr = "|" | "|=",
        BitXor = "^" | "^=",
        ShiftLeft = "<<" | "<<=",
        ShiftRight = ">>" | ">>=",
        UnsignedShift = ">>>" | ">>>=",
        Equal = "==" | "===",
        NotEqual = "!=" | "!==" | "<>",
        Less = "<",
        LessOrEqual = "<=",
        Greater = ">",
        GreaterOrEqual = ">=",
    }
    fields {
        Alternative = "alternative",
        Arguments = "arguments",
        Array = "array",
        Body = "body",
        Condition = "condition",
        Consequence = "consequence",
        Constructor = "constructor",
        Dimensions = "dimensions",
        Element = "element",
        Index = "index",
        Init = "init",
        Left = "left",
        Member = "field",
        MergeWith = "merge_with",
        Name = "name",
        Object = "object",
        Operand = "operand",
        Operator = "operator",
        Parameters = "parameters",
        Resources = "resources",
        Right = "right",
        Target = "target",
        Type = "type",
        Update = "update",
        Value = "value",
    }
}

impl Kind {
    pub(super) fn declares_class(self) -> bool {
        matches!(self, Self::Class | Self::Interface | Self::Enum | Self::Record | Self::AnnotationType)
    }

    pub(super) fn declares_method(self) -> bool {
        matches!(self, Self::Method | Self::Constructor | Self::CompactConstructor)
    }

    pub(super) fn is_literal(self) -> bool {
        use Kind::{Boolean, Character, False, Float, Integer, Null, String, True};
        matches!(self, Boolean | Character | False | Float | Integer | Null | String | True)
    }

    pub(super) fn is_type(self) -> bool {
        matches!(
            self,
            Self::AnnotatedType
                | Self::ArrayType
                | Self::GenericType
                | Self::PrimitiveType
                | Self::ScopedType
                | Self::TypeIdentifier
                | Self::VoidType
                | Self::Wildcard
        )
    }
}
