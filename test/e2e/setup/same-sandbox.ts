declare const sandboxModule: object;

// Jest would give each test file its own copy of the sandbox's classes, and the shared sandbox
// would not recognise an error or a reply made from those.
jest.doMock('../../sandbox', () => sandboxModule);
