/* The tokens that wait are destroyed if an action returns. C has no other way to see to that. */
#ifndef __cplusplus
#if defined __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define return                                                                                     \
    for (YYE_DISCARD_QUEUE();;)                                                                    \
    return
#if defined __clang__
#pragma clang diagnostic pop
#endif
#endif
