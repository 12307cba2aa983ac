// Generated from JSONParser.g4 by ANTLR 4.13.1

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class JSONParser extends antlr.Parser {
    public static readonly MEMBER_RUN = 1;
    public static readonly ELEMENT_RUN = 2;
    public static readonly LINE_RUN = 3;
    public static readonly TEXT = 4;
    public static readonly MISSING = 5;
    public static readonly ASSUMED_LBRACE = 6;
    public static readonly ASSUMED_LBRACKET = 7;
    public static readonly MISSING_CLOSER = 8;
    public static readonly TOO_DEEP = 9;
    public static readonly SURPLUS = 10;
    public static readonly SURROUNDING = 11;
    public static readonly LBRACE = 12;
    public static readonly RBRACE = 13;
    public static readonly LBRACKET = 14;
    public static readonly RBRACKET = 15;
    public static readonly LPAREN = 16;
    public static readonly RPAREN = 17;
    public static readonly COMMA = 18;
    public static readonly COLON = 19;
    public static readonly ODD_COMMA = 20;
    public static readonly ODD_COLON = 21;
    public static readonly ELLIPSIS = 22;
    public static readonly TRUE = 23;
    public static readonly FALSE = 24;
    public static readonly NULL = 25;
    public static readonly NUMBER = 26;
    public static readonly STRING = 27;
    public static readonly ODD_STRING = 28;
    public static readonly OPEN_STRING = 29;
    public static readonly LINE_COMMENT = 30;
    public static readonly BLOCK_COMMENT = 31;
    public static readonly OPEN_COMMENT = 32;
    public static readonly WHITESPACE = 33;
    public static readonly ODD_SPACE = 34;
    public static readonly PLACEHOLDER = 35;
    public static readonly ODD_NUMBER = 36;
    public static readonly WORD = 37;
    public static readonly STRAY = 38;
    public static readonly RULE_document = 0;
    public static readonly RULE_value = 1;
    public static readonly RULE_object = 2;
    public static readonly RULE_member = 3;
    public static readonly RULE_array = 4;
    public static readonly RULE_scalar = 5;
    public static readonly RULE_separator = 6;
    public static readonly RULE_closer = 7;

    public static readonly literalNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, "','", "':'", null, null, 
        null, "'true'", "'false'", "'null'"
    ];

    public static readonly symbolicNames = [
        null, "MEMBER_RUN", "ELEMENT_RUN", "LINE_RUN", "TEXT", "MISSING", 
        "ASSUMED_LBRACE", "ASSUMED_LBRACKET", "MISSING_CLOSER", "TOO_DEEP", 
        "SURPLUS", "SURROUNDING", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", 
        "LPAREN", "RPAREN", "COMMA", "COLON", "ODD_COMMA", "ODD_COLON", 
        "ELLIPSIS", "TRUE", "FALSE", "NULL", "NUMBER", "STRING", "ODD_STRING", 
        "OPEN_STRING", "LINE_COMMENT", "BLOCK_COMMENT", "OPEN_COMMENT", 
        "WHITESPACE", "ODD_SPACE", "PLACEHOLDER", "ODD_NUMBER", "WORD", 
        "STRAY"
    ];
    public static readonly ruleNames = [
        "document", "value", "object", "member", "array", "scalar", "separator", 
        "closer",
    ];

    public get grammarFileName(): string { return "JSONParser.g4"; }
    public get literalNames(): (string | null)[] { return JSONParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return JSONParser.symbolicNames; }
    public get ruleNames(): string[] { return JSONParser.ruleNames; }
    public get serializedATN(): number[] { return JSONParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, JSONParser._ATN, JSONParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public document(): DocumentContext {
        let localContext = new DocumentContext(this.context, this.state);
        this.enterRule(localContext, 0, JSONParser.RULE_document);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 21;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 536695544) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & 7) !== 0)) {
                {
                this.state = 19;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case JSONParser.TEXT:
                case JSONParser.MISSING:
                case JSONParser.ASSUMED_LBRACE:
                case JSONParser.ASSUMED_LBRACKET:
                case JSONParser.TOO_DEEP:
                case JSONParser.LBRACE:
                case JSONParser.LBRACKET:
                case JSONParser.LPAREN:
                case JSONParser.TRUE:
                case JSONParser.FALSE:
                case JSONParser.NULL:
                case JSONParser.NUMBER:
                case JSONParser.STRING:
                case JSONParser.ODD_STRING:
                case JSONParser.PLACEHOLDER:
                case JSONParser.ODD_NUMBER:
                case JSONParser.WORD:
                    {
                    this.state = 16;
                    this.value();
                    }
                    break;
                case JSONParser.LINE_RUN:
                    {
                    this.state = 17;
                    this.match(JSONParser.LINE_RUN);
                    }
                    break;
                case JSONParser.COMMA:
                case JSONParser.COLON:
                case JSONParser.ODD_COMMA:
                case JSONParser.ODD_COLON:
                case JSONParser.ELLIPSIS:
                    {
                    this.state = 18;
                    this.separator();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 23;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 24;
            this.match(JSONParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public value(): ValueContext {
        let localContext = new ValueContext(this.context, this.state);
        this.enterRule(localContext, 2, JSONParser.RULE_value);
        try {
            this.state = 29;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JSONParser.ASSUMED_LBRACE:
            case JSONParser.LBRACE:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 26;
                this.object();
                }
                break;
            case JSONParser.ASSUMED_LBRACKET:
            case JSONParser.LBRACKET:
            case JSONParser.LPAREN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 27;
                this.array();
                }
                break;
            case JSONParser.TEXT:
            case JSONParser.MISSING:
            case JSONParser.TOO_DEEP:
            case JSONParser.TRUE:
            case JSONParser.FALSE:
            case JSONParser.NULL:
            case JSONParser.NUMBER:
            case JSONParser.STRING:
            case JSONParser.ODD_STRING:
            case JSONParser.PLACEHOLDER:
            case JSONParser.ODD_NUMBER:
            case JSONParser.WORD:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 28;
                this.scalar();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public object(): ObjectContext {
        let localContext = new ObjectContext(this.context, this.state);
        this.enterRule(localContext, 4, JSONParser.RULE_object);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 31;
            _la = this.tokenStream.LA(1);
            if(!(_la === 6 || _la === 12)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 37;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 536609330) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & 7) !== 0)) {
                {
                this.state = 35;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case JSONParser.TEXT:
                case JSONParser.MISSING:
                case JSONParser.TOO_DEEP:
                case JSONParser.TRUE:
                case JSONParser.FALSE:
                case JSONParser.NULL:
                case JSONParser.NUMBER:
                case JSONParser.STRING:
                case JSONParser.ODD_STRING:
                case JSONParser.PLACEHOLDER:
                case JSONParser.ODD_NUMBER:
                case JSONParser.WORD:
                    {
                    this.state = 32;
                    this.member();
                    }
                    break;
                case JSONParser.MEMBER_RUN:
                    {
                    this.state = 33;
                    this.match(JSONParser.MEMBER_RUN);
                    }
                    break;
                case JSONParser.COMMA:
                case JSONParser.COLON:
                case JSONParser.ODD_COMMA:
                case JSONParser.ODD_COLON:
                case JSONParser.ELLIPSIS:
                    {
                    this.state = 34;
                    this.separator();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 39;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 40;
            this.closer();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public member(): MemberContext {
        let localContext = new MemberContext(this.context, this.state);
        this.enterRule(localContext, 6, JSONParser.RULE_member);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 42;
            this.scalar();
            this.state = 46;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 8126464) !== 0)) {
                {
                {
                this.state = 43;
                this.separator();
                }
                }
                this.state = 48;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 52;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JSONParser.ASSUMED_LBRACE:
            case JSONParser.LBRACE:
                {
                this.state = 49;
                this.object();
                }
                break;
            case JSONParser.ASSUMED_LBRACKET:
            case JSONParser.LBRACKET:
            case JSONParser.LPAREN:
                {
                this.state = 50;
                this.array();
                }
                break;
            case JSONParser.TEXT:
            case JSONParser.MISSING:
            case JSONParser.TOO_DEEP:
            case JSONParser.TRUE:
            case JSONParser.FALSE:
            case JSONParser.NULL:
            case JSONParser.NUMBER:
            case JSONParser.STRING:
            case JSONParser.ODD_STRING:
            case JSONParser.PLACEHOLDER:
            case JSONParser.ODD_NUMBER:
            case JSONParser.WORD:
                {
                this.state = 51;
                this.scalar();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public array(): ArrayContext {
        let localContext = new ArrayContext(this.context, this.state);
        this.enterRule(localContext, 8, JSONParser.RULE_array);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 54;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 82048) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 60;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 536695540) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & 7) !== 0)) {
                {
                this.state = 58;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case JSONParser.TEXT:
                case JSONParser.MISSING:
                case JSONParser.ASSUMED_LBRACE:
                case JSONParser.ASSUMED_LBRACKET:
                case JSONParser.TOO_DEEP:
                case JSONParser.LBRACE:
                case JSONParser.LBRACKET:
                case JSONParser.LPAREN:
                case JSONParser.TRUE:
                case JSONParser.FALSE:
                case JSONParser.NULL:
                case JSONParser.NUMBER:
                case JSONParser.STRING:
                case JSONParser.ODD_STRING:
                case JSONParser.PLACEHOLDER:
                case JSONParser.ODD_NUMBER:
                case JSONParser.WORD:
                    {
                    this.state = 55;
                    this.value();
                    }
                    break;
                case JSONParser.ELEMENT_RUN:
                    {
                    this.state = 56;
                    this.match(JSONParser.ELEMENT_RUN);
                    }
                    break;
                case JSONParser.COMMA:
                case JSONParser.COLON:
                case JSONParser.ODD_COMMA:
                case JSONParser.ODD_COLON:
                case JSONParser.ELLIPSIS:
                    {
                    this.state = 57;
                    this.separator();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 62;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 63;
            this.closer();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public scalar(): ScalarContext {
        let localContext = new ScalarContext(this.context, this.state);
        this.enterRule(localContext, 10, JSONParser.RULE_scalar);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 65;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 528482864) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & 7) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public separator(): SeparatorContext {
        let localContext = new SeparatorContext(this.context, this.state);
        this.enterRule(localContext, 12, JSONParser.RULE_separator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 67;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 8126464) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public closer(): CloserContext {
        let localContext = new CloserContext(this.context, this.state);
        this.enterRule(localContext, 14, JSONParser.RULE_closer);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 69;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 172288) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public static readonly _serializedATN: number[] = [
        4,1,38,72,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,1,0,1,0,1,0,5,0,20,8,0,10,0,12,0,23,9,0,1,0,1,0,1,1,1,
        1,1,1,3,1,30,8,1,1,2,1,2,1,2,1,2,5,2,36,8,2,10,2,12,2,39,9,2,1,2,
        1,2,1,3,1,3,5,3,45,8,3,10,3,12,3,48,9,3,1,3,1,3,1,3,3,3,53,8,3,1,
        4,1,4,1,4,1,4,5,4,59,8,4,10,4,12,4,62,9,4,1,4,1,4,1,5,1,5,1,6,1,
        6,1,7,1,7,1,7,0,0,8,0,2,4,6,8,10,12,14,0,5,2,0,6,6,12,12,3,0,7,7,
        14,14,16,16,4,0,4,5,9,9,23,28,35,37,1,0,18,22,4,0,8,8,13,13,15,15,
        17,17,77,0,21,1,0,0,0,2,29,1,0,0,0,4,31,1,0,0,0,6,42,1,0,0,0,8,54,
        1,0,0,0,10,65,1,0,0,0,12,67,1,0,0,0,14,69,1,0,0,0,16,20,3,2,1,0,
        17,20,5,3,0,0,18,20,3,12,6,0,19,16,1,0,0,0,19,17,1,0,0,0,19,18,1,
        0,0,0,20,23,1,0,0,0,21,19,1,0,0,0,21,22,1,0,0,0,22,24,1,0,0,0,23,
        21,1,0,0,0,24,25,5,0,0,1,25,1,1,0,0,0,26,30,3,4,2,0,27,30,3,8,4,
        0,28,30,3,10,5,0,29,26,1,0,0,0,29,27,1,0,0,0,29,28,1,0,0,0,30,3,
        1,0,0,0,31,37,7,0,0,0,32,36,3,6,3,0,33,36,5,1,0,0,34,36,3,12,6,0,
        35,32,1,0,0,0,35,33,1,0,0,0,35,34,1,0,0,0,36,39,1,0,0,0,37,35,1,
        0,0,0,37,38,1,0,0,0,38,40,1,0,0,0,39,37,1,0,0,0,40,41,3,14,7,0,41,
        5,1,0,0,0,42,46,3,10,5,0,43,45,3,12,6,0,44,43,1,0,0,0,45,48,1,0,
        0,0,46,44,1,0,0,0,46,47,1,0,0,0,47,52,1,0,0,0,48,46,1,0,0,0,49,53,
        3,4,2,0,50,53,3,8,4,0,51,53,3,10,5,0,52,49,1,0,0,0,52,50,1,0,0,0,
        52,51,1,0,0,0,53,7,1,0,0,0,54,60,7,1,0,0,55,59,3,2,1,0,56,59,5,2,
        0,0,57,59,3,12,6,0,58,55,1,0,0,0,58,56,1,0,0,0,58,57,1,0,0,0,59,
        62,1,0,0,0,60,58,1,0,0,0,60,61,1,0,0,0,61,63,1,0,0,0,62,60,1,0,0,
        0,63,64,3,14,7,0,64,9,1,0,0,0,65,66,7,2,0,0,66,11,1,0,0,0,67,68,
        7,3,0,0,68,13,1,0,0,0,69,70,7,4,0,0,70,15,1,0,0,0,9,19,21,29,35,
        37,46,52,58,60
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!JSONParser.__ATN) {
            JSONParser.__ATN = new antlr.ATNDeserializer().deserialize(JSONParser._serializedATN);
        }

        return JSONParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(JSONParser.literalNames, JSONParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return JSONParser.vocabulary;
    }

    private static readonly decisionsToDFA = JSONParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class DocumentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(JSONParser.EOF, 0)!;
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public LINE_RUN(): antlr.TerminalNode[];
    public LINE_RUN(i: number): antlr.TerminalNode | null;
    public LINE_RUN(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(JSONParser.LINE_RUN);
    	} else {
    		return this.getToken(JSONParser.LINE_RUN, i);
    	}
    }
    public separator(): SeparatorContext[];
    public separator(i: number): SeparatorContext | null;
    public separator(i?: number): SeparatorContext[] | SeparatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SeparatorContext);
        }

        return this.getRuleContext(i, SeparatorContext);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_document;
    }
}


export class ValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public object(): ObjectContext | null {
        return this.getRuleContext(0, ObjectContext);
    }
    public array(): ArrayContext | null {
        return this.getRuleContext(0, ArrayContext);
    }
    public scalar(): ScalarContext | null {
        return this.getRuleContext(0, ScalarContext);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_value;
    }
}


export class ObjectContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public closer(): CloserContext {
        return this.getRuleContext(0, CloserContext)!;
    }
    public LBRACE(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.LBRACE, 0);
    }
    public ASSUMED_LBRACE(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ASSUMED_LBRACE, 0);
    }
    public member(): MemberContext[];
    public member(i: number): MemberContext | null;
    public member(i?: number): MemberContext[] | MemberContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MemberContext);
        }

        return this.getRuleContext(i, MemberContext);
    }
    public MEMBER_RUN(): antlr.TerminalNode[];
    public MEMBER_RUN(i: number): antlr.TerminalNode | null;
    public MEMBER_RUN(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(JSONParser.MEMBER_RUN);
    	} else {
    		return this.getToken(JSONParser.MEMBER_RUN, i);
    	}
    }
    public separator(): SeparatorContext[];
    public separator(i: number): SeparatorContext | null;
    public separator(i?: number): SeparatorContext[] | SeparatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SeparatorContext);
        }

        return this.getRuleContext(i, SeparatorContext);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_object;
    }
}


export class MemberContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public scalar(): ScalarContext[];
    public scalar(i: number): ScalarContext | null;
    public scalar(i?: number): ScalarContext[] | ScalarContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ScalarContext);
        }

        return this.getRuleContext(i, ScalarContext);
    }
    public object(): ObjectContext | null {
        return this.getRuleContext(0, ObjectContext);
    }
    public array(): ArrayContext | null {
        return this.getRuleContext(0, ArrayContext);
    }
    public separator(): SeparatorContext[];
    public separator(i: number): SeparatorContext | null;
    public separator(i?: number): SeparatorContext[] | SeparatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SeparatorContext);
        }

        return this.getRuleContext(i, SeparatorContext);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_member;
    }
}


export class ArrayContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public closer(): CloserContext {
        return this.getRuleContext(0, CloserContext)!;
    }
    public LBRACKET(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.LBRACKET, 0);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.LPAREN, 0);
    }
    public ASSUMED_LBRACKET(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ASSUMED_LBRACKET, 0);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public ELEMENT_RUN(): antlr.TerminalNode[];
    public ELEMENT_RUN(i: number): antlr.TerminalNode | null;
    public ELEMENT_RUN(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(JSONParser.ELEMENT_RUN);
    	} else {
    		return this.getToken(JSONParser.ELEMENT_RUN, i);
    	}
    }
    public separator(): SeparatorContext[];
    public separator(i: number): SeparatorContext | null;
    public separator(i?: number): SeparatorContext[] | SeparatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SeparatorContext);
        }

        return this.getRuleContext(i, SeparatorContext);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_array;
    }
}


export class ScalarContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.STRING, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.NUMBER, 0);
    }
    public TRUE(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.TRUE, 0);
    }
    public FALSE(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.FALSE, 0);
    }
    public NULL(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.NULL, 0);
    }
    public ODD_STRING(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ODD_STRING, 0);
    }
    public ODD_NUMBER(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ODD_NUMBER, 0);
    }
    public WORD(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.WORD, 0);
    }
    public PLACEHOLDER(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.PLACEHOLDER, 0);
    }
    public TEXT(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.TEXT, 0);
    }
    public MISSING(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.MISSING, 0);
    }
    public TOO_DEEP(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.TOO_DEEP, 0);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_scalar;
    }
}


export class SeparatorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COMMA(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.COMMA, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.COLON, 0);
    }
    public ODD_COMMA(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ODD_COMMA, 0);
    }
    public ODD_COLON(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ODD_COLON, 0);
    }
    public ELLIPSIS(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.ELLIPSIS, 0);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_separator;
    }
}


export class CloserContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public RBRACE(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.RBRACE, 0);
    }
    public RBRACKET(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.RBRACKET, 0);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.RPAREN, 0);
    }
    public MISSING_CLOSER(): antlr.TerminalNode | null {
        return this.getToken(JSONParser.MISSING_CLOSER, 0);
    }
    public override get ruleIndex(): number {
        return JSONParser.RULE_closer;
    }
}
